export function quantile(values, fraction) {
  const sorted = [...values].sort((a, b) => a - b);
  return sorted[Math.ceil(fraction * sorted.length) - 1];
}

export const median = (values) => quantile(values, 0.5);

export const figure = (value) => value.toFixed(value < 100 ? 1 : 0);

export const ratio = (value, peer) => `${(value / peer).toFixed(2)}×`;

export function printTable(title, head, rows) {
  const line = (cells) => `| ${cells.join(' | ')} |`;
  console.log(
    [`\n### ${title}\n`, line(head), line(head.map(() => '---')), ...rows.map(line)].join('\n'),
  );
}

/** Measures each subject once a round, starting with another each time. */
export async function interleave(subjects, rounds, measure) {
  const results = new Map(subjects.map((subject) => [subject, []]));
  for (let round = 0; round < rounds; round++) {
    for (let turn = 0; turn < subjects.length; turn++) {
      const subject = subjects[(turn + round) % subjects.length];
      results.get(subject).push(await measure(subject));
    }
  }
  return results;
}

export const LABELS = {
  plain: 'Plain `contenteditable`',
  'own/quire': '**Quire**',
  'own/quire/features': '**Quire**, with authoring and files',
  'own/quire/shared': '**Quire**, shared',
  'own/quire/encrypted': '**Quire**, shared and encrypted',
  'own/quire/review': '**Quire**, tracking',
  'froala/bare': 'Froala, bare',
  'froala/binding': 'angular-froala-wysiwyg',
  'froala/binding/current': 'angular-froala-wysiwyg, made current',
  'froala/quire': '**Quire on Froala**',
  'froala/quire/features': '**Quire on Froala**, with authoring and files',
  'froala/quire/shared': '**Quire on Froala**, shared',
  'froala/quire/encrypted': '**Quire on Froala**, shared and encrypted',
  'froala/quire/review': '**Quire on Froala**, tracking',
  'tinymce/bare': 'TinyMCE, bare',
  'tinymce/binding': '@tinymce/tinymce-angular',
  'tinymce/quire': '**Quire on TinyMCE**',
  'tinymce/quire/features': '**Quire on TinyMCE**, with authoring and files',
  'tinymce/quire/shared': '**Quire on TinyMCE**, shared',
  'tinymce/quire/encrypted': '**Quire on TinyMCE**, shared and encrypted',
  'tinymce/quire/review': '**Quire on TinyMCE**, tracking',
};

/** Quire's own engine never runs without Quire, so it is set beside the nearest of each kind. */
const PEERS_OF_OWN = { bare: 'plain', binding: 'froala/binding' };

export function peerOf(subject, kind) {
  const [engine] = subject.split('/');
  return engine === 'own' ? PEERS_OF_OWN[kind] : `${engine}/${kind}`;
}
