import AxeBuilder from '@axe-core/playwright';

/** Otherwise each scan opens a second page, which only frames of another origin need. */
export const axeOn = (page) => new AxeBuilder({ page }).setLegacyMode();
