import type { ReactNode } from 'react'
import type { WeaponPatch } from '#shared/workshop/model/weapon.ts'
import { spearComponents, spearStats } from '#shared/workshop/weapons/spear.ts'
import { EntryFrame } from '../entries/EntryFrame.tsx'
import { LibraryNote } from '../entries/LibraryNote.tsx'
import type { Field } from '../fields/field.ts'
import { IdsField } from '../fields/IdField.tsx'
import { NumberField } from '../fields/inputs.tsx'
import { FormCard } from '../fields/layout.tsx'
import { ITEM_TAGS, useVanilla } from '../fields/suggestions.ts'
import { PowersForm } from '../items/PowersForm.tsx'
import { StatsFields, TierTable } from './StatsForm.tsx'
import { SpearCard } from './WeaponForm.tsx'

const WEAPON = /(sword|axe|shovel|hoe|spear|mace|trident)s?$/

export function WeaponPatchEditor({ field: patch }: { field: Field<WeaponPatch> }): ReactNode {
  const all = [...ITEM_TAGS, ...useVanilla('items').suggestions]
  const weaponsFirst = all.toSorted((a, b) => Number(WEAPON.test(b.id)) - Number(WEAPON.test(a.id)))
  const form = (
    <>
      <FormCard title="Change the game’s own weapons">
        <IdsField field={patch.at('targets')} label="Weapons to change" suggestions={weaponsFirst} />
        <StatsFields stats={patch.at('stats')} />
      </FormCard>
      <FormCard title="At each tier">
        <TierTable stats={patch.value.stats} />
      </FormCard>
      <SpearCard
        onApply={() =>
          patch.update((old) => ({
            ...old,
            stats: spearStats(),
            components: { ...old.components, ...spearComponents() },
          }))
        }
      />
    </>
  )
  return (
    <EntryFrame
      section="weaponPatches"
      field={patch}
      tabs={[
        { label: 'Weapon', owns: ['targets', 'stats'], form },
        { label: 'Powers', owns: ['components'], form: <PowersForm components={patch.at('components')} /> },
      ]}
      details={
        <FormCard title="Against other changes">
          <NumberField
            field={patch.at('priority')}
            label="Priority"
            help="The higher wins. Keep it above 800, where the mod gives out the tiers."
          />
        </FormCard>
      }
      preview={<LibraryNote id="defaulted" />}
    />
  )
}
