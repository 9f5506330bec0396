import { Alert, Anchor, Group, Text } from '@mantine/core'
import { IconAlertTriangle, IconSparkles } from '@tabler/icons-react'
import type { ReactNode } from 'react'
import { Link } from 'react-router'
import { ChooseJarButton } from '#renderer/settings/ChooseJarButton.tsx'
import type { WorldDetails } from './use-worlds.ts'

export function WorldNotices({ world }: { world: WorldDetails }): ReactNode {
  if (world.isPractice) return <PracticeNotice />
  const [guess] = world.problems
  return (
    <>
      {world.readFromSpareCopy && (
        <Alert color="yellow" icon={<IconAlertTriangle />} p="sm">
          This world’s main file (level.dat) is damaged, so Packwright read its spare copy. Open the world
          once in Minecraft, which mends it the same way.
        </Alert>
      )}
      {guess && !world.jar && world.packCount > 0 && (
        <UnknownVersionNotice game={world.game} message={guess.message} />
      )}
    </>
  )
}

function UnknownVersionNotice({ game, message }: { game: string; message: string }): ReactNode {
  return (
    <Alert color="yellow" icon={<IconAlertTriangle />} p="sm" role="note">
      <Group wrap="nowrap" justify="space-between">
        <Text size="sm">{message}</Text>
        <ChooseJarButton wanted={game} size="xs" flex="none" />
      </Group>
    </Alert>
  )
}

function PracticeNotice(): ReactNode {
  return (
    <Alert icon={<IconSparkles />} p="sm" role="note">
      This world is for practice and is not in Minecraft. Packwright added the sample packs, merged them and
      exported the result. They conflict on purpose:{' '}
      <Anchor component={Link} to="conflicts" inherit underline="always" c="inherit">
        see who wins
      </Anchor>
      , then drag a pack to the top and export again.
    </Alert>
  )
}
