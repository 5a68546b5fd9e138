// No Angular here: this is the server's table too.

const READING = ['read', 'print', 'pdf', 'wordExport', 'fullscreen'] as const;
const WRITING = ['edit', 'suggest'] as const;

/** What each role may do on quire-server, unless the server is given another table. */
export const DOCUMENT_PERMISSIONS = {
  owner: { draft: WRITING, '*': [...READING, 'source', 'comment', 'approve', 'share', 'delete'] },
  editor: { draft: WRITING, '*': [...READING, 'source', 'comment'] },
  reader: { '*': READING },
} as const;
