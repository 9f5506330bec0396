import type { ReactNode } from 'react'
import { newDrop } from '#shared/workshop/create.ts'
import type { Drop } from '#shared/workshop/model/placed.ts'
import { narrowed, shownAs, type Field } from '../fields/field.ts'
import { ChoiceField, NumberField, PERCENT } from '../fields/inputs.tsx'
import { ItemField } from '../fields/ItemField.tsx'
import { ListField, Row } from '../fields/layout.tsx'

const FORTUNES = {
  ore: { formula: 'ore' },
  bonus: { formula: 'bonus', extra: 3, probability: 0.57 },
} as const

export function DropsField({ field }: { field: Field<Drop[]> }): ReactNode {
  return (
    <ListField field={field} noun="drop" create={() => newDrop('')}>
      {(drop) => <DropRow drop={drop} />}
    </ListField>
  )
}

function DropRow({ drop }: { drop: Field<Drop> }): ReactNode {
  const fortune = drop.at('fortune')
  const formula = shownAs(
    fortune,
    (value) => value?.formula,
    (name) => name && FORTUNES[name],
  )
  const bonus = narrowed(fortune, (value) => value?.formula === 'bonus')
  return (
    <>
      <Row>
        <ItemField field={drop.at('item')} label="Item" />
        <ChoiceField
          field={formula}
          label="Fortune"
          usual="Does nothing"
          choices={{ ore: 'Multiplies, like diamonds', bonus: 'Adds some, like wheat' }}
        />
      </Row>
      <Row>
        <NumberField field={drop.at('min')} label="At least" />
        <NumberField field={drop.at('max')} label="At most" />
        <NumberField field={drop.at('chance')} label="Chance in %" {...PERCENT} />
      </Row>
      {bonus && (
        <Row>
          <NumberField
            field={bonus.at('extra')}
            label="Tries for one more"
            help="Each level of Fortune adds a try."
          />
          <NumberField field={bonus.at('probability')} label="Chance of each try in %" {...PERCENT} />
        </Row>
      )}
    </>
  )
}
