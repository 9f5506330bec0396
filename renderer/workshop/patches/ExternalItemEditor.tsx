import type { ReactNode } from 'react'
import type { ExternalItem } from '#shared/workshop/model/item.ts'
import { plainObjectSchema } from '#shared/workshop/model/values.ts'
import { EntryFrame } from '../entries/EntryFrame.tsx'
import { UsedBy } from '../entries/UsedBy.tsx'
import type { Field } from '../fields/field.ts'
import { IdField } from '../fields/IdField.tsx'
import { TextField } from '../fields/inputs.tsx'
import { JsonField } from '../fields/JsonField.tsx'
import { FormCard } from '../fields/layout.tsx'
import { useVanilla } from '../fields/suggestions.ts'

export function ExternalItemEditor({ field: item }: { field: Field<ExternalItem> }): ReactNode {
  const { suggestions } = useVanilla('items')
  const form = (
    <FormCard
      title="Another pack’s item"
      help="How your recipes and drops recognise it. Choosing an item of your library in a recipe fills this in."
    >
      <TextField field={item.at('name')} label="Name" />
      <IdField
        field={item.at('base')}
        label="Made from"
        help="Needed to make or cook it, but not to craft with it."
        suggestions={suggestions}
      />
      <JsonField
        field={item.at('customData')}
        schema={plainObjectSchema}
        label="Custom data"
        help="An item that has all of this counts as this one."
      />
      <JsonField
        field={item.at('components')}
        schema={plainObjectSchema}
        label="Components"
        help="What it is made with."
      />
    </FormCard>
  )
  return (
    <EntryFrame
      section="externalItems"
      field={item}
      tabs={[{ label: 'Item', owns: ['name', 'base', 'customData', 'components'], form }]}
      preview={
        <FormCard title="Used by">
          <UsedBy target={{ section: 'externalItems', id: item.value.id }} />
        </FormCard>
      }
    />
  )
}
