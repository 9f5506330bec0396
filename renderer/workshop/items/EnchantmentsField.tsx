import { Group, NativeSelect, Stack } from '@mantine/core'
import type { ReactNode } from 'react'
import { isLegalId } from '#shared/game/ids.ts'
import { nameFromId } from '#shared/workshop/ids.ts'
import type { Field } from '../fields/field.ts'
import { IdField } from '../fields/IdField.tsx'
import { NumberField } from '../fields/inputs.tsx'
import { AddButton, More, RemoveButton } from '../fields/layout.tsx'
import { listed } from '../fields/suggestions.ts'
import { useDraft } from '../fields/use-draft.ts'

export function EnchantmentsField({ field }: { field: Field<Record<string, number>> }): ReactNode {
  const typed = useDraft('')
  const add = (id: string): void => field.update((levels) => ({ ...levels, [id]: levels[id] ?? 1 }))
  const remove = (id: string): void => field.update(({ [id]: _, ...rest }) => rest)
  const unused = listed('enchantment').filter(({ id }) => !Object.hasOwn(field.value, id))
  return (
    <Stack gap="xs">
      {Object.keys(field.value).map((id) => (
        <Group key={id} align="flex-end" wrap="nowrap" gap={6}>
          <NumberField field={field.at(id)} label={`${nameFromId(id)} level`} />
          <RemoveButton label={`Remove ${nameFromId(id)}`} onClick={() => remove(id)} />
        </Group>
      ))}
      <NativeSelect
        aria-label="Add an enchantment"
        data={[
          { value: '', label: 'Add an enchantment…' },
          ...unused.map(({ id, name = id }) => ({ value: id, label: name })),
        ]}
        value=""
        onChange={(event) => add(event.currentTarget.value)}
      />
      <More label="Another pack’s enchantment">
        <IdField field={typed} label="Its id" placeholder="pack:enchantment" />
        {isLegalId(typed.value) && <AddButton onClick={() => add(typed.value)}>Add it</AddButton>}
      </More>
    </Stack>
  )
}
