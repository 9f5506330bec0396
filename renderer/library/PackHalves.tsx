import { Button, Group, Menu, Text } from '@mantine/core'
import { useMutation, useQuery } from '@tanstack/react-query'
import type { ReactNode } from 'react'
import { api } from '#renderer/api/client.ts'
import { notifyDone } from '#renderer/components/notify.tsx'
import { kindsLabel } from '#shared/pack/kinds.ts'
import { count, formatSize, listOf } from '#shared/words.ts'
import { Section, type PackDetails } from './PackSections.tsx'

export function PackHalves({ pack }: { pack: PackDetails }): ReactNode {
  return (
    <Section title="Made of">
      {pack.halves.map(({ id, kinds, version, gameVersions, size, fileCount, downloadNames }) => (
        <div key={id}>
          <Text size="sm" fw={500}>
            {kindsLabel(kinds)} {version}
          </Text>
          <Text size="xs" c="dimmed">
            {[gameVersions && `Minecraft ${gameVersions}`, count(fileCount, 'file'), formatSize(size)]
              .filter(Boolean)
              .join(' · ')}
          </Text>
          <Text size="xs" c="dimmed" lineClamp={2} style={{ overflowWrap: 'anywhere' }}>
            {downloadNames.length > 0 && `From ${listOf(downloadNames)}`}
          </Text>
        </div>
      ))}
      {new Set(pack.halves.flatMap(({ version }) => version ?? [])).size > 1 && (
        <Text size="xs">
          Their versions differ, so some items may lack a picture. Add the matching download to mend that.
        </Text>
      )}
      <Pairing pack={pack} />
    </Section>
  )
}

function Pairing({ pack }: { pack: PackDetails }): ReactNode {
  const [face, other] = pack.halves
  const { data: choices = [] } = useQuery(api.library.pairingChoices.queryOptions({ id: pack.id }))
  const pair = useMutation(api.library.pair.mutationOptions())
  const unpair = useMutation(api.library.unpair.mutationOptions())
  if (!face || (!other && choices.length === 0)) return null

  const missing = face.kinds.includes('data') ? 'resource pack' : 'data pack'
  const undo = other && { label: 'Undo', run: () => pair.mutate({ id: face.id, otherId: other.id }) }
  const onUnpaired = (): void =>
    notifyDone('They are two packs now. Worlds that had the pair keep both.', undo)
  const onPaired = (): void => notifyDone('Paired. A world that has one of them now gets both.')
  return (
    <Group gap="xs">
      {choices.length > 0 && (
        <Menu position="bottom-start" width={260}>
          <Menu.Target>
            <Button size="xs" variant="default">
              {other ? `Use another ${missing}` : `Pair with its ${missing}`}
            </Button>
          </Menu.Target>
          <Menu.Dropdown mah={280} style={{ overflowY: 'auto' }}>
            {choices.map(({ id, name, version, downloadNames }) => (
              <Menu.Item
                key={id}
                onClick={() => pair.mutate({ id: face.id, otherId: id }, { onSuccess: onPaired })}
              >
                {name} {version}
                <Text size="xs" c="dimmed" truncate w={220}>
                  {downloadNames[0]}
                </Text>
              </Menu.Item>
            ))}
          </Menu.Dropdown>
        </Menu>
      )}
      {other && (
        <Button
          size="xs"
          variant="default"
          onClick={() => unpair.mutate({ id: pack.id }, { onSuccess: onUnpaired })}
        >
          Unpair
        </Button>
      )}
    </Group>
  )
}
