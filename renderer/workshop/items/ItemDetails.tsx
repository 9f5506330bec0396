import type { ReactNode } from 'react'
import { cropStages, newWeaponStats, plainBlock, plainCrop } from '#shared/workshop/create.ts'
import { isPlaced } from '#shared/workshop/game/items.ts'
import type { Item } from '#shared/workshop/model/item.ts'
import { plainObjectSchema } from '#shared/workshop/model/values.ts'
import type { Field } from '../fields/field.ts'
import { IdField } from '../fields/IdField.tsx'
import { SwitchField } from '../fields/inputs.tsx'
import { JsonField } from '../fields/JsonField.tsx'
import { FormCard, More, OptionalField } from '../fields/layout.tsx'
import { useVanilla } from '../fields/suggestions.ts'

export function ItemDetails({ item }: { item: Field<Item> }): ReactNode {
  const { id, texture, name, block, crop } = item.value
  const { suggestions } = useVanilla('items')
  const [customData, others] = [item.at('customData'), item.at('otherComponents')]
  return (
    <>
      <FormCard title="What it is" help="Each of these adds a tab above.">
        {(!crop || block) && <OptionalField field={item.at('block')} label="A block" create={plainBlock} />}
        {(!block || crop) && (
          <OptionalField
            field={item.at('crop')}
            label="A seed that grows into a crop"
            create={() => plainCrop(id, cropStages(texture, 4))}
          />
        )}
        <OptionalField
          field={item.at('weapon')}
          label="A weapon"
          create={() => ({ tier: 'iron' as const, stats: newWeaponStats() })}
        />
        <OptionalField
          field={item.at('song')}
          label="A music disc"
          create={() => ({ sound: id, title: name.text })}
        />
        {!isPlaced(item.value) && (
          <IdField
            field={item.at('base')}
            label="Made from"
            help="The game’s item underneath, whose behaviour it keeps. A recovery compass does nothing."
            suggestions={suggestions}
          />
        )}
      </FormCard>
      <FormCard title="With other packs">
        <SwitchField
          field={item.at('smithedIgnore')}
          label="Ask them to leave it alone"
          help="Packs that follow the Smithed convention then do not treat it as the item underneath."
        />
        <SwitchField field={item.at('inGiveAll')} label="Part of “Get one of everything”" />
        <More label="Custom data and other components" fields={[customData, others]}>
          <JsonField
            field={customData}
            schema={plainObjectSchema}
            label="Custom data"
            help="For your own commands. The mark that tells this item from others is added for you."
          />
          <JsonField
            field={others}
            schema={plainObjectSchema}
            label="Other components"
            help="Those with no form, by the game’s names."
          />
        </More>
      </FormCard>
    </>
  )
}
