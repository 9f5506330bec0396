import { Alert, Anchor, Group, Text } from '@mantine/core'
import { IconAlertTriangle, IconInfoCircle, IconSparkles } from '@tabler/icons-react'
import type { ReactNode } from 'react'
import { Link } from 'react-router'
import { ChooseJarButton } from '#renderer/settings/ChooseJarButton.tsx'
import type { WorldDetails } from './use-worlds.ts'

export function WorldNotices({ world }: { world: WorldDetails }): ReactNode {
  if (world.isPractice) return <PracticeNotice />
  return (
    <>
      {world.readFromSpareCopy && (
        <Alert color="yellow" icon={<IconAlertTriangle />} p="sm">
          This world’s main file (level.dat) is damaged, so Packwright read its spare copy. Open the world
          once in Minecraft, which mends it the same way.
        </Alert>
      )}
      {!world.jar && world.packCount > 0 && <MissingJarNotice world={world} />}
    </>
  )
}

function MissingJarNotice({ world }: { world: WorldDetails }): ReactNode {
  const [guess] = world.problems
  return (
    <Alert
      color={guess ? 'yellow' : 'blue'}
      icon={guess ? <IconAlertTriangle /> : <IconInfoCircle />}
      p="sm"
      role="note"
    >
      <Group wrap="nowrap" justify="space-between">
        <Text size="sm">
          {guess?.message ??
            `Minecraft ${world.game} was not found on this computer. Exporting works without it; with it, Packwright can keep more of the changes that packs make to the same drops.`}
        </Text>
        <ChooseJarButton wanted={world.game} size="xs" flex="none" />
      </Group>
    </Alert>
  )
}

function PracticeNotice(): ReactNode {
  return (
    <Alert icon={<IconSparkles />} p="sm" role="note">
      This world is for practice and is not in Minecraft. Packwright added the sample packs, merged them and
      exported the result. They clash on purpose:{' '}
      <Anchor component={Link} to="conflicts" inherit underline="always" c="inherit">
        see who wins
      </Anchor>
      , then drag a pack to the top and export again.
    </Alert>
  )
}
