import type { Check } from '../analysis/types.ts';
import type { Settings } from '../project/project-schema.ts';
import { workingPressureRule } from '../rules/kinds/working-pressure.ts';
import { formatValue, isCustomary, type Units } from '../units/format.ts';
import { KINDS } from '../units/kinds.ts';

/** In the unit of its own limit, since two limits of one kind may have been typed in different units. */
export function formatCheck(
  { rule, kind, unit }: Check,
  si: number,
  settings: Settings,
  units: Units,
): string {
  const system = settings.displayUnits;
  if (rule === workingPressureRule.id) return formatValue(kind, si, system);
  const suits = settings.limitUnits === 'always' || isCustomary(unit) === (system === 'us');
  return formatValue(
    kind,
    si,
    suits && unit !== KINDS[kind].si ? { system, chosen: { [kind]: unit } } : units,
  );
}
