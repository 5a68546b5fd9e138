import { checkEngineMembers, checkEngineVersion } from './engine-checks';

const engine = (version) => ({ name: 'Engine', version, supported: ['4.7.1', '5.4.0'] });

describe('The checks of an engine', () => {
  it.each(['4.7.1', '4.10.0', '5.4.0', '5.12.3-rc.1'])('accept version %s', (version) =>
    expect(() => checkEngineVersion(engine(version))).not.toThrow(),
  );

  it.each(['3.9.0', '4.7.0', '5.3.9', '6.0.0', '40.7.1', 'undefined'])(
    'refuse version %s, and name those that are supported',
    (version) =>
      expect(() => checkEngineVersion(engine(version))).toThrow(
        `Quire does not support Engine ${version}. It supports 4.7.1 or a later 4.x, and 5.4.0 or a later 5.x.`,
      ),
  );

  it('name each member that is missing', () =>
    expect(() =>
      checkEngineMembers(engine('5.9.0'), { id: 0, a: { b: 1 } }, ['id', 'a.b', 'a.c', 'd.e']),
    ).toThrow('Engine 5.9.0 lacks a.c, d.e, which Quire relies on.'));
});
