import { ɵNO_ARTEFACTS as NO_ARTEFACTS } from 'ngx-quire/document';
import type { Artefacts } from 'ngx-quire/document';

export const ARTEFACTS: Artefacts = NO_ARTEFACTS;
