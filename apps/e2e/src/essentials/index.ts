import * as essentials from 'ngx-quire/essentials';
import * as links from './links';
import * as tables from './tables';
import * as code from './code';
import * as find from './find';
import * as assistant from './assistant';

export const HOSTS = {
  ...links.HOSTS,
  ...tables.HOSTS,
  ...code.HOSTS,
  ...find.HOSTS,
  ...assistant.HOSTS,
};

export const TOOLS = {
  ...essentials,
  ...links.TOOLS,
  ...tables.TOOLS,
  ...code.TOOLS,
  ...find.TOOLS,
  ...assistant.TOOLS,
};
