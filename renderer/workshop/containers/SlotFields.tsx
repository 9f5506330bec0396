import type { ReactNode } from 'react'
import { SIDES, type ContainerSlot, type SlotFilter } from '#shared/workshop/model/container.ts'
import { narrowed, shownAs, type Field } from '../fields/field.ts'
import { IdsField } from '../fields/IdField.tsx'
import { ChecksField, ChoiceField, NumberField, TextField } from '../fields/inputs.tsx'
import { ItemField } from '../fields/ItemField.tsx'
import { ListField, Row } from '../fields/layout.tsx'
import { ITEM_TAGS } from '../fields/suggestions.ts'

const FILTERS: Readonly<Record<SlotFilter['kind'], SlotFilter>> = {
  items: { kind: 'items', items: [''] },
  tags: { kind: 'tags', tags: [] },
  energy: { kind: 'energy' },
  custom: { kind: 'custom', snbt: '{}' },
}
const FILTER_WORDS = {
  items: 'These items',
  tags: 'Items in all of these groups',
  energy: 'Items that store energy',
  custom: 'An ItemIO filter that I write',
}

export function SlotFields({ slot }: { slot: Field<ContainerSlot> }): ReactNode {
  if (slot.value.mode === 'gui') {
    return (
      <Row>
        <ItemField field={slot.at('guiItem')} label="Looks like" />
        <TextField field={slot.at('guiLabel')} label="Tooltip" help="Empty hides it." />
      </Row>
    )
  }
  return (
    <>
      <ChecksField field={slot.at('sides')} label="Open sides" choices={SIDES} />
      <NumberField field={slot.at('maxStackSize')} label="Holds at most" usual="A full stack" />
      <ListField field={slot.at('filters')} noun="filter" create={() => FILTERS.items}>
        {(filter) => <FilterFields filter={filter} />}
      </ListField>
    </>
  )
}

function FilterFields({ filter }: { filter: Field<SlotFilter> }): ReactNode {
  const kind = {
    ...shownAs(
      filter,
      (value) => value.kind,
      (name) => FILTERS[name],
    ),
    problems: [],
  }
  const items = narrowed(filter, (value) => value.kind === 'items')
  const tags = narrowed(filter, (value) => value.kind === 'tags')
  const custom = narrowed(filter, (value) => value.kind === 'custom')
  return (
    <>
      <ChoiceField field={kind} label="Lets through" choices={FILTER_WORDS} />
      {items && (
        <ListField field={items.at('items')} noun="item" create={() => ''}>
          {(item) => <ItemField field={item} label="Item" />}
        </ListField>
      )}
      {tags && <IdsField field={tags.at('tags')} label="Groups" suggestions={ITEM_TAGS} />}
      {custom && <TextField field={custom.at('snbt')} label="Filter" />}
    </>
  )
}
