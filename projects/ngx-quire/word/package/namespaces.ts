const OPEN_XML = 'http://schemas.openxmlformats.org';
const STRICT = 'http://purl.oclc.org/ooxml';
const WORD = 'http://schemas.microsoft.com/office/word';

/** The namespaces, by the prefix that our code uses, whatever a file calls them. */
export const NAMESPACES = {
  w: `${OPEN_XML}/wordprocessingml/2006/main`,
  r: `${OPEN_XML}/officeDocument/2006/relationships`,
  m: `${OPEN_XML}/officeDocument/2006/math`,
  a: `${OPEN_XML}/drawingml/2006/main`,
  wp: `${OPEN_XML}/drawingml/2006/wordprocessingDrawing`,
  pic: `${OPEN_XML}/drawingml/2006/picture`,
  mc: `${OPEN_XML}/markup-compatibility/2006`,
  rel: `${OPEN_XML}/package/2006/relationships`,
  types: `${OPEN_XML}/package/2006/content-types`,
  cp: `${OPEN_XML}/package/2006/metadata/core-properties`,
  dc: 'http://purl.org/dc/elements/1.1/',
  v: 'urn:schemas-microsoft-com:vml',
  o: 'urn:schemas-microsoft-com:office:office',
  w14: `${WORD}/2010/wordml`,
  w15: `${WORD}/2012/wordml`,
  w16cid: `${WORD}/2016/wordml/cid`,
  w16cex: `${WORD}/2018/wordml/cex`,
  w16du: `${WORD}/2023/wordml/word16du`,
  wps: `${WORD}/2010/wordprocessingShape`,
  wpg: `${WORD}/2010/wordprocessingGroup`,
  wpc: `${WORD}/2010/wordprocessingCanvas`,
};

const PREFIXES = new Map([
  ...Object.entries(NAMESPACES).map(([prefix, address]) => [address, prefix] as const),
  [`${STRICT}/wordprocessingml/main`, 'w'],
  [`${STRICT}/officeDocument/relationships`, 'r'],
  [`${STRICT}/officeDocument/math`, 'm'],
  [`${STRICT}/drawingml/main`, 'a'],
  [`${STRICT}/drawingml/wordprocessingDrawing`, 'wp'],
  [`${STRICT}/drawingml/picture`, 'pic'],
]);

/** What names in a namespace start with once they are read. Word's own have nothing. */
export function prefixFor(address: string | undefined): string {
  const prefix = PREFIXES.get(address ?? '') ?? '?';
  return prefix === 'w' ? '' : `${prefix}:`;
}
