import DOMPurify from 'dompurify';
import { ɵTABLE_ACTIONS as TABLE_ACTIONS } from 'ngx-quire/editing/tables';
import { ɵlineIcon as lineIcon } from 'ngx-quire/private/icons';
import { ICONS, swatch } from '../../built-ins/icons';
import { safeIcon } from './safe-icon';

afterEach(() => jest.restoreAllMocks());

it('passes the built-in icons without DOMPurify', () => {
  const sanitize = jest.spyOn(DOMPurify, 'sanitize');
  const ofTables = Object.values(TABLE_ACTIONS).map(({ path }) => lineIcon(path));
  const icons = [...Object.values(ICONS), ...ofTables, swatch('#fecaca')];
  expect(icons.map(safeIcon)).toEqual(icons);
  expect(sanitize).not.toHaveBeenCalled();
});

it.each([
  '<svg onload="run"><path d="M0 0"/></svg>',
  '<svg><path d="M0 0"onclick="run"/></svg>',
  '<svg><script>run</script></svg>',
  '<svg><style>run</style></svg>',
  '<svg><path d="M0 0"/></svg><img src="x" onerror="run"><svg></svg>',
])('cleans %s', (icon) => {
  expect(safeIcon(icon)).toMatch(/^<svg/);
  expect(safeIcon(icon)).not.toContain('run');
});

it('refuses what is no SVG', () => {
  expect(['<b>B</b>', '<g></g></svg>', ''].map(safeIcon)).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
});
