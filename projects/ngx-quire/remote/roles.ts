// No Angular here: this is the server's table too.

const READING = ['read', 'print', 'pdf', 'wordExport', 'fullscreen'] as const;
const REVIEWING = [...READING, 'comment', 'history'] as const;
const WRITING = ['edit', 'suggest'] as const;

/** What each role may do on quire-server, unless the server is given another table. */
export const DOCUMENT_PERMISSIONS = {
  owner: {
    draft: WRITING,
    '*': [...REVIEWING, 'source', 'moderate', 'approve', 'share', 'delete'],
  },
  editor: { draft: WRITING, '*': [...REVIEWING, 'source'] },
  suggester: { draft: ['suggest'], '*': REVIEWING },
  commenter: { '*': [...READING, 'comment'] },
  reader: { '*': READING },
} as const;
