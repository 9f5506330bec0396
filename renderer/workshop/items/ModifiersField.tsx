import type { ReactNode } from 'react'
import { freeId } from '#shared/workshop/ids.ts'
import { MODIFIER_SLOTS, type AttributeModifier } from '#shared/workshop/model/components.ts'
import type { Field } from '../fields/field.ts'
import { IdField } from '../fields/IdField.tsx'
import { ChoiceField, NumberField, PERCENT, TextField } from '../fields/inputs.tsx'
import { ListField, More, Row } from '../fields/layout.tsx'
import { listed } from '../fields/suggestions.ts'
import { useProject } from '../session/open-project.ts'

const OPERATIONS = {
  add_value: 'Added',
  add_multiplied_base: '% of the base',
  add_multiplied_total: '% of the total',
}

export function ModifiersField({ field }: { field: Field<AttributeModifier[]> }): ReactNode {
  const { project } = useProject()
  // Modifiers that share an id do not add up, even on two different items.
  const create = (): AttributeModifier => {
    const taken = JSON.stringify([project.items, project.weaponPatches]).match(/[\w.-]+:bonus(_\d+)?/g) ?? []
    const id = freeId(`${project.namespace}:bonus`, taken)
    return { type: 'minecraft:max_health', id, amount: 2, operation: 'add_value', slot: 'mainhand' }
  }
  return (
    <ListField field={field} noun="bonus" create={create}>
      {(modifier) => (
        <>
          <Row>
            <IdField field={modifier.at('type')} label="Changes" suggestions={listed('attribute')} />
            <ChoiceField
              field={modifier.at('slot')}
              label="While in or on"
              usual="Any (the usual)"
              choices={MODIFIER_SLOTS}
            />
          </Row>
          <Row>
            <NumberField
              field={modifier.at('amount')}
              label="Amount"
              {...(modifier.value.operation !== 'add_value' && PERCENT)}
            />
            <ChoiceField field={modifier.at('operation')} label="Counted as" choices={OPERATIONS} />
          </Row>
          <More fields={[modifier.at('id')]}>
            <TextField field={modifier.at('id')} label="Id" help="Bonuses with the same id do not add up." />
          </More>
        </>
      )}
    </ListField>
  )
}
