import { Button } from '@mantine/core'
import type { ReactNode } from 'react'
import { notifyDone } from '#renderer/components/notify.tsx'
import type { Item } from '#shared/workshop/model/item.ts'
import { TIERS, type ItemWeapon } from '#shared/workshop/model/weapon.ts'
import { spearComponents, spearStats } from '#shared/workshop/weapons/spear.ts'
import type { Field } from '../fields/field.ts'
import { ChoiceField } from '../fields/inputs.tsx'
import { FormCard } from '../fields/layout.tsx'
import { StatsFields, tierName, TierTable } from './StatsForm.tsx'

const TIER_CHOICES = Object.fromEntries(TIERS.map((tier) => [tier, tierName(tier)]))

export function WeaponForm({ item, weapon }: { item: Field<Item>; weapon: Field<ItemWeapon> }): ReactNode {
  const { tier, stats } = weapon.value
  const becomeSpear = (): void =>
    item.update((old) => ({
      ...old,
      components: { ...old.components, ...spearComponents() },
      weapon: { tier, stats: spearStats() },
    }))
  return (
    <>
      <FormCard
        title="Damage and speed"
        help="An iron sword does 6 damage, 1.6 times a second. No mod is needed."
      >
        <ChoiceField
          field={weapon.at('tier')}
          label="As strong as"
          choices={TIER_CHOICES as Record<typeof tier, string>}
        />
        <StatsFields stats={weapon.at('stats')} tier={tier} />
      </FormCard>
      <FormCard title="At each tier">
        <TierTable stats={stats} tier={tier} />
      </FormCard>
      <SpearCard onApply={becomeSpear} />
    </>
  )
}

export function SpearCard({ onApply }: { onApply: () => void }): ReactNode {
  const apply = (): void => {
    onApply()
    notifyDone('It now handles like a spear. Its reach, jab and charge are under Powers.')
  }
  const button = (
    <Button variant="light" size="xs" onClick={apply}>
      Handle like a spear
    </Button>
  )
  return (
    <FormCard
      title="Spear"
      help="Long reach, a piercing jab and a charge attack. From Minecraft 1.21.11."
      action={button}
    />
  )
}
