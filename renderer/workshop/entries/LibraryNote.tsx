import { Alert, Button, Text } from '@mantine/core'
import type { ReactNode } from 'react'
import { Link } from 'react-router'
import { LIBRARIES, NEEDED_FOR, type Library, type LibraryId } from '#shared/workshop/libraries.ts'

export function LibraryNote({ id }: { id: LibraryId }): ReactNode {
  const { name, kind, note }: Library = LIBRARIES[id]
  return (
    <Alert color="blue" p="sm" role="note">
      <Text size="sm">
        {kind === 'mod' ? 'The game needs the mod' : 'The world needs the pack'} <b>{name}</b> for{' '}
        {NEEDED_FOR[id]}. {note}
      </Text>
      {kind === 'pack' && (
        <Button
          component={Link}
          to={`/discover?find=${encodeURIComponent(name)}`}
          mt="xs"
          size="xs"
          variant="default"
        >
          Find {name}
        </Button>
      )}
    </Alert>
  )
}
