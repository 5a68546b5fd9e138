const CRC_TABLE = Int32Array.from({ length: 256 }, (_, sum) => {
  for (let bit = 0; bit < 8; bit++) sum = sum & 1 ? 0xedb88320 ^ (sum >>> 1) : sum >>> 1;
  return sum;
});

/** A zip file's CRC-32, which starts at 0. */
export function addToChecksum(checksum: number, bytes: Uint8Array): number {
  let sum = ~checksum;
  // eslint-disable-next-line @typescript-eslint/prefer-for-of -- An iterator takes three times as long.
  for (let at = 0; at < bytes.length; at++) sum = CRC_TABLE[(sum ^ bytes[at]) & 255] ^ (sum >>> 8);
  return ~sum >>> 0;
}
