import type { LevelCondition, WeaponPatch, WeaponStats, WeaponValue } from '../model/weapon.ts'
import type { Report } from '../problems.ts'
import { verifyComponents, verifyModifiers } from './components.ts'
import { checkId, checkNumber, checkOptionalId } from './values.ts'

/** The mod gives the game's tools their tiers at this priority. */
const TIER_PRIORITY = 800

export function verifyStats(report: Report, field: string, stats: WeaponStats): void {
  verifyValue(report, `${field}.damage`, stats.damage)
  verifyValue(report, `${field}.speed`, stats.speed)
  verifyModifiers(report, `${field}.additionalModifiers`, stats.additionalModifiers)
  checkOptionalId(report, `${field}.damageIdOverride`, stats.damageIdOverride, 'a modifier')
  checkOptionalId(report, `${field}.speedIdOverride`, stats.speedIdOverride, 'a modifier')
  if (!stats.applyTierToDamage && typeof stats.damage === 'object' && stats.damage.type === 'lookup') {
    const message = 'With the tier left out, a lookup always takes its first row.'
    report.warning(
      `${field}.applyTierToDamage`,
      'lookup-ignored',
      message,
      'Turn this on, or use one number.',
    )
  }
}

function verifyValue(report: Report, field: string, value: WeaponValue | undefined): void {
  if (value === undefined) return
  if (typeof value === 'number') return checkNumber(report, field, value, {})
  if (value.type === 'constant') return checkNumber(report, `${field}.value`, value.value, {})
  if (value.type === 'linear') {
    verifyValue(report, `${field}.base`, value.base)
    return verifyValue(report, `${field}.per_level_above_first`, value.per_level_above_first)
  }
  value.values.forEach((row, index) => {
    verifyValue(report, `${field}.values.${index}.value`, row.value)
    verifyCondition(report, `${field}.values.${index}.condition`, row.condition)
  })
  verifyValue(report, `${field}.fallback`, value.fallback)
}

function verifyCondition(report: Report, field: string, condition: LevelCondition): void {
  const check = (level: number, min = 0): void => checkNumber(report, field, level, { min, whole: true })
  if (typeof condition === 'number') return check(condition)
  if (condition.type === 'clamped') {
    check(condition.min)
    return check(condition.max, condition.min)
  }
  if (condition.values.length === 0)
    report.error(field, 'value-missing', 'This row has no levels.', 'Add one.')
  for (const level of condition.values) check(level)
}

export function verifyWeaponPatch(
  report: Report,
  { targets, priority, stats, components }: WeaponPatch,
): void {
  if (targets.length === 0) {
    const message = 'No item is chosen, and the mod would read that as every item in the game.'
    report.error('targets', 'patch-without-target', message, 'Choose at least one item or tag.')
  }
  targets.forEach((target, index) => checkId(report, `targets.${index}`, target, 'an item', { tags: true }))
  checkNumber(report, 'priority', priority, { min: 0, whole: true })
  if (priority >= 0 && priority <= TIER_PRIORITY) {
    const message = 'This may run before the mod has given the weapon its tier.'
    report.warning('priority', 'priority-too-low', message, `Use a number above ${TIER_PRIORITY}.`)
  }
  verifyStats(report, 'stats', stats)
  verifyComponents(report, components)

  const unset = (['damage', 'speed'] as const).filter((key) => stats[key] === undefined)
  if (unset.length === 2 && stats.additionalModifiers.length > 0) {
    const message = 'Without damage or speed the mod ignores these modifiers.'
    report.warning('stats.additionalModifiers', 'modifiers-ignored', message, 'Set the damage or the speed.')
  }
  if (unset.length === 1 && !stats.persistPrevious) {
    const message = `The weapon loses its own ${unset[0]}, because its old modifiers are not kept.`
    report.warning('stats.persistPrevious', 'stat-lost', message, `Keep them, or set the ${unset[0]} too.`)
  }
}
