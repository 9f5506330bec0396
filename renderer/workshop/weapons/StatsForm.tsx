import { Table } from '@mantine/core'
import type { ReactNode } from 'react'
import { LATEST_RELEASE } from '#shared/game/versions.ts'
import { humanise } from '#shared/words.ts'
import type { Tier, WeaponStats } from '#shared/workshop/model/weapon.ts'
import { weaponRow, weaponTable } from '#shared/workshop/weapons/values.ts'
import type { Field } from '../fields/field.ts'
import { IdField } from '../fields/IdField.tsx'
import { SwitchField } from '../fields/inputs.tsx'
import { More, OptionalField, Row } from '../fields/layout.tsx'
import { ModifiersField } from '../items/ModifiersField.tsx'
import { useProject } from '../session/open-project.ts'
import { ValueField } from './ValueField.tsx'

export const tierName = (tier: Tier): string => (tier === 'none' ? 'No tier' : humanise(tier))

/** `tier` is a custom weapon's own. A change to the game's weapons holds for every tier. */
export function StatsFields({ stats, tier }: { stats: Field<WeaponStats>; tier?: Tier }): ReactNode {
  const { damage, speed } = weaponRow({ ...stats.value, damage: 0, speed: 0 }, tier ?? 'wood')
  const shown = {
    damage: { label: tier ? 'Attack damage' : 'Attack damage of wood', offset: damage?.shown ?? 0 },
    speed: { label: 'Attacks a second', offset: speed?.shown ?? 0 },
  }
  const [extra, keep] = [stats.at('additionalModifiers'), stats.at('persistPrevious')]
  const [damageId, speedId] = [stats.at('damageIdOverride'), stats.at('speedIdOverride')]
  return (
    <>
      <OptionalField field={stats.at('damage')} label="Set the damage" create={() => 3}>
        {(value) => <ValueField field={value} label="Damage added" shown={shown.damage} />}
      </OptionalField>
      <OptionalField field={stats.at('speed')} label="Set the speed" create={() => -2.4}>
        {(value) => <ValueField field={value} label="Speed added" shown={shown.speed} />}
      </OptionalField>
      <More fields={[extra, keep, damageId, speedId]}>
        <SwitchField
          field={stats.at('applyTierToDamage')}
          label="Better tiers do more damage"
          help="When this is off, a table of damage always uses its first row."
        />
        <SwitchField field={keep} label="Keep its other attribute bonuses" />
        <ModifiersField field={extra} />
        <Row>
          <IdField field={damageId} label="Id of the damage" placeholder="base_attack_damage" />
          <IdField field={speedId} label="Id of the speed" placeholder="base_attack_speed" />
        </Row>
      </More>
    </>
  )
}

/** What the tooltip says at each tier, with the amount that is added to a bare hand's. */
export function TierTable({ stats, tier }: { stats: WeaponStats; tier?: Tier }): ReactNode {
  const { game } = useProject()
  const cell = (value: { shown: number; amount: number } | undefined, level: number): ReactNode => (
    <>
      <Table.Td>{level}</Table.Td>
      <Table.Td c="dimmed">{value?.amount ?? '–'}</Table.Td>
      <Table.Td fw={600}>{value?.shown ?? 'Unchanged'}</Table.Td>
    </>
  )
  return (
    <Table aria-label="Damage and speed by tier" verticalSpacing={3} horizontalSpacing={6}>
      <Table.Thead>
        <Table.Tr>
          {['Tier', 'Level', 'Added', 'Damage', 'Level', 'Added', 'Speed'].map((heading, index) => (
            <Table.Th key={index}>{heading}</Table.Th>
          ))}
        </Table.Tr>
      </Table.Thead>
      <Table.Tbody>
        {/* A custom weapon's numbers are the same in every version. */}
        {weaponTable(stats, tier ? LATEST_RELEASE : game).map((row) => (
          <Table.Tr
            key={row.tier}
            aria-current={row.tier === tier}
            bg={row.tier === tier ? 'var(--mantine-color-default-hover)' : undefined}
          >
            <Table.Th scope="row" fw={row.tier === tier ? 700 : 400}>
              {tierName(row.tier)}
            </Table.Th>
            {cell(row.damage, row.weaponLevel)}
            {cell(row.speed, row.speedLevel)}
          </Table.Tr>
        ))}
      </Table.Tbody>
    </Table>
  )
}
