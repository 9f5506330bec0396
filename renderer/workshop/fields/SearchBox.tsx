import { TextInput } from '@mantine/core'
import { IconSearch } from '@tabler/icons-react'
import type { ReactNode } from 'react'

interface SearchBoxProps {
  readonly label: string
  readonly words: string
  readonly onChange: (words: string) => void
}

export function SearchBox({ label, words, onChange }: SearchBoxProps): ReactNode {
  return (
    <TextInput
      data-own-undo
      flex={1}
      aria-label={label}
      placeholder={label}
      leftSection={<IconSearch size={16} />}
      value={words}
      onChange={(event) => onChange(event.currentTarget.value)}
    />
  )
}
