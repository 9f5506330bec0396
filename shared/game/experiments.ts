import type { VersionSpan } from './versions.ts'

/** The feature flags that a pack can ask for, without `minecraft:`, and the versions that offer each. */
export const EXPERIMENTS: ReadonlyMap<string, VersionSpan> = new Map([
  ['vanilla', { since: '1.19.3' }],
  ['bundle', { since: '1.19.3', until: '1.21.2' }],
  ['update_1_20', { since: '1.19.3', until: '1.20' }],
  ['trade_rebalance', { since: '1.20.2' }],
  ['update_1_21', { since: '1.20.3', until: '1.21' }],
  ['winter_drop', { since: '1.21.2', until: '1.21.4' }],
  ['redstone_experiments', { since: '1.21.2' }],
  ['minecart_improvements', { since: '1.21.2' }],
])
