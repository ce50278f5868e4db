import { expect, test, vi } from 'vitest';
import { resultAt, run, testLine } from './lines.js';

// A fake friction law that no step size can follow: its sign flips at one pressure, where the march is trapped.
vi.mock('../../core/friction/local-flow.ts', async (original) => {
  const real = await original();
  class StateFlows extends real.StateFlows {
    in(state) {
      return { ...super.in(state), frictionGradient: this.point.gasDensity > 2.3 ? 1e5 : -1e5 };
    }
  }
  return { ...real, StateFlows };
});

test('an unconverged march gives no number', () => {
  const result = resultAt(testLine({ gas: 1e-4, route: [run(2)] }));
  expect(result).toMatchObject({
    status: 'no-solution',
    pressureDrop: null,
    outletPressure: null,
    verdict: 'fail',
  });
  expect(result.findings[0].message).toMatch(/does not converge/);
});
