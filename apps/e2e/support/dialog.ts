import { axeOn } from './axe';
import { expect } from './test';

export const partsOf = (page) => {
  const dialog = page.getByRole('dialog');
  return {
    dialog,
    button: (name) => dialog.getByRole('button', { name, exact: true }),
    input: (name) => dialog.getByLabel(name, { exact: true }),
    tiles: dialog.getByRole('option'),
    tile: (name) => dialog.getByRole('option', { name, exact: true }),
    expectAccessible: async () =>
      expect((await axeOn(page).include('[role=dialog]').analyze()).violations).toEqual([]),
  };
};
