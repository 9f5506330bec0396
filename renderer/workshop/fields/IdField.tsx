import { Autocomplete, Box, TagsInput, Text, type ComboboxParsedItem } from '@mantine/core'
import { IconSelector } from '@tabler/icons-react'
import { useState, type ReactNode } from 'react'
import { flushSync } from 'react-dom'
import { withNamespace, withoutDefaultNamespace } from '#shared/game/ids.ts'
import { labelled, type FieldProps } from './labelled.tsx'

export interface Suggestion {
  readonly id: string
  readonly name?: string
  readonly hint?: string
}

const MOST_SHOWN = 60

export function matching<T extends Suggestion>(suggestions: readonly T[], search: string): T[] {
  const words = withoutDefaultNamespace(search.toLowerCase()).split(/\s+/)
  const isExact = ({ name }: T): number => Number(name?.toLowerCase() === search.toLowerCase())
  return suggestions
    .filter(({ id, name = '' }) =>
      words.every((word) => `${withoutDefaultNamespace(id)} ${name.toLowerCase()}`.includes(word)),
    )
    .sort((a, b) => isExact(b) - isExact(a))
}

interface Suggesting {
  readonly data: string[]
  readonly filter: (input: { search: string }) => ComboboxParsedItem[]
  readonly renderOption: (input: { option: { value: string } }) => ReactNode
}

function suggesting(suggestions: readonly Suggestion[], taken: readonly string[] = []): Suggesting {
  const byId = new Map(suggestions.toReversed().map((each) => [withoutDefaultNamespace(each.id), each]))
  const ids = (some: readonly Suggestion[]): string[] =>
    [...new Set(some.map(({ id }) => withoutDefaultNamespace(id)))]
      .filter((id) => !taken.includes(id))
      .slice(0, MOST_SHOWN)
  return {
    data: ids(suggestions),
    // A box that holds a whole id offers everything again, so that it can be changed without deleting first.
    filter: ({ search }) =>
      ids(byId.has(search) ? suggestions : matching(suggestions, search)).map((value) => ({
        value,
        label: value,
      })),
    renderOption: ({ option: { value } }) => (
      <Box>
        <Text size="sm">{byId.get(value)?.name ?? value}</Text>
        <Text size="xs" c="dimmed">
          {byId.get(value)?.hint}
        </Text>
      </Box>
    ),
  }
}

/** The game's own ids are shown without `minecraft:` and stored with it. */
const stored = (typed: string): string => (/^#?[^:#[{]+([[{]|$)/.test(typed) ? withNamespace(typed) : typed)

interface IdFieldProps<T> extends FieldProps<T> {
  readonly suggestions?: readonly Suggestion[]
  readonly placeholder?: string
}

/** An id from a list, shown by its name until it is edited. Typing any other always works. */
export function IdField({ suggestions = [], placeholder, ...props }: IdFieldProps<string>): ReactNode {
  const [isEditing, setIsEditing] = useState(false)
  const name = isEditing ? undefined : suggestions.find(({ id }) => id === props.field.value)?.name
  return (
    <Autocomplete
      rightSection={suggestions.length > 0 && <IconSelector size={16} aria-hidden />}
      rightSectionPointerEvents="none"
      onFocus={({ currentTarget }) => {
        flushSync(() => setIsEditing(true))
        currentTarget.select()
      }}
      onBlur={() => setIsEditing(false)}
      {...labelled(props)}
      {...suggesting(suggestions)}
      placeholder={placeholder}
      spellCheck={false}
      value={name ?? withoutDefaultNamespace(props.field.value)}
      onChange={(typed) => props.field.type(stored(withoutDefaultNamespace(typed.trim())))}
    />
  )
}

export function IdsField({ suggestions = [], ...props }: IdFieldProps<string[]>): ReactNode {
  const ids = props.field.value.map(withoutDefaultNamespace)
  return (
    <TagsInput
      {...labelled(props)}
      {...suggesting(suggestions, ids)}
      placeholder="Choose, or type and press Enter"
      value={ids}
      onChange={(typed) => props.field.set(typed.map(stored))}
    />
  )
}
