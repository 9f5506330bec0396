import { Select, Text, type ComboboxParsedItem } from '@mantine/core'
import { IconPlus } from '@tabler/icons-react'
import { useState, type ReactNode } from 'react'
import { ATTRIBUTES, attributeOf, type Attribute } from '#shared/workshop/sky/attributes.ts'

interface AddAttributeProps {
  readonly label: string
  readonly taken: readonly { attribute: string }[]
  readonly inBiome?: boolean
  readonly onAdd: (attribute: Attribute) => void
}

/** A searchable list of all that can be changed, in groups. */
export function AddAttribute({ label, taken, inBiome = false, onAdd }: AddAttributeProps): ReactNode {
  const [search, setSearch] = useState('')
  const free = ATTRIBUTES.filter(
    ({ id, wholeDimension }) =>
      !(inBiome && wholeDimension) && !taken.some(({ attribute }) => attribute === id),
  )
  const words = search.toLowerCase().replace('color', 'colo').split(/\s+/)
  const found = free.filter(({ id, label, help }) =>
    words.every((word) => `${id} ${label} ${help}`.toLowerCase().includes(word)),
  )
  const groups = [...Map.groupBy(found, ({ group }) => group)].map(([group, members]) => ({
    group,
    items: members.map(({ id, label }) => ({ value: id, label })),
  }))
  return (
    <Select
      aria-label={label}
      placeholder={`${label}: sky colour, fog, beds…`}
      leftSection={<IconPlus size={16} />}
      searchable
      selectFirstOptionOnChange
      nothingFoundMessage="Nothing of that name"
      withScrollArea={false}
      styles={{ options: { maxHeight: 260, overflowY: 'auto' } }}
      data={groups}
      filter={({ options }): ComboboxParsedItem[] => options}
      searchValue={search}
      onSearchChange={setSearch}
      value={null}
      onChange={(id) => {
        setSearch('')
        if (id) onAdd(attributeOf(id))
      }}
      renderOption={({ option }) => <Entry attribute={attributeOf(option.value)} />}
    />
  )
}

function Entry({ attribute: { label, help, since } }: { attribute: Attribute }): ReactNode {
  return (
    <div>
      <Text size="sm">{since ? `${label} (from ${since})` : label}</Text>
      <Text size="xs" opacity={0.85}>
        {help}
      </Text>
    </div>
  )
}
