import { Button, Code, Group, List, Modal, Select, Stack, Tabs } from '@mantine/core'
import { IconDownload } from '@tabler/icons-react'
import { useQuery } from '@tanstack/react-query'
import { useState, type ReactNode } from 'react'
import { client, type ApiOutputs } from '#renderer/api/client.ts'
import { ProblemList } from '#renderer/components/ProblemList.tsx'
import { QueryView } from '#renderer/components/QueryView.tsx'
import { RELEASES } from '#shared/game/versions.ts'
import { formatSize } from '#shared/words.ts'

type Saved = ApiOutputs['exports']['saveZips']

const LABELS = { data: 'Save the data pack', resource: 'Save the resource pack' }

interface SaveZipsDialogProps {
  readonly worldId: string
  readonly game: string
  readonly onClose: () => void
}

export function SaveZipsDialog({ worldId, game, onClose }: SaveZipsDialogProps): ReactNode {
  const [version, setVersion] = useState(game)
  const versions = [...new Set([game, ...RELEASES.map(({ id }) => id).reverse()])]
  // A job, but one that changes nothing the user can see, so it runs by itself: once for each opening and version.
  const saved = useQuery({
    queryKey: ['saved-zips', worldId, version],
    queryFn: () => client.exports.saveZips.mutate({ worldId, version }),
    staleTime: 'static',
    gcTime: 0,
  })
  return (
    <Modal opened size="lg" title="Save as zip" onClose={onClose}>
      <Stack gap="sm">
        <Select
          label="For Minecraft"
          description="The same merged packs, for a friend, a server or a new world. This world is not changed."
          data={versions}
          value={version}
          allowDeselect={false}
          searchable
          onChange={(chosen) => setVersion(chosen ?? game)}
        />
        <QueryView query={saved} loading="Combining the packs">
          {(ready) => <Zips saved={ready} />}
        </QueryView>
      </Stack>
    </Modal>
  )
}

function Zips({ saved }: { saved: Saved }): ReactNode {
  const [data, resource] = ['data', 'resource'].map((kind) => saved.zips.find((zip) => zip.kind === kind))
  const resourceStep = resource && (
    <List.Item>
      For the textures and sounds, put <Code>{resource.name}</Code> in the game’s <Code>resourcepacks</Code>{' '}
      folder and switch it on under Options → Resource Packs. To tie it to one world instead, save it in that
      world’s folder as <Code>{resource.placeInWorld}</Code>.
    </List.Item>
  )
  return (
    <>
      {saved.blockers.length > 0 && <ProblemList problems={saved.blockers} />}
      <Group gap="xs">
        {saved.zips.map(({ kind, name, size, url }) => (
          <Button
            key={kind}
            component="a"
            href={url}
            download={name}
            leftSection={<IconDownload size={18} />}
          >
            {LABELS[kind]} ({formatSize(size)})
          </Button>
        ))}
      </Group>
      <Tabs defaultValue="new">
        <Tabs.List mb="xs">
          <Tabs.Tab value="new">In a new world</Tabs.Tab>
          <Tabs.Tab value="existing">In a friend’s world</Tabs.Tab>
        </Tabs.List>
        <Steps value="new">
          {data && (
            <>
              <List.Item>In Minecraft, choose Singleplayer → Create New World.</List.Item>
              <List.Item>Choose Data Packs. Since 1.19.4 it is on the More tab.</List.Item>
              <List.Item>
                Drag <Code>{data.name}</Code> onto the window, move it to Selected, and choose Done.
              </List.Item>
            </>
          )}
          {resourceStep}
        </Steps>
        <Steps value="existing">
          {data && (
            <List.Item>
              Back the world up and close it, then put <Code>{data.name}</Code> in its <Code>datapacks</Code>{' '}
              folder. On a server it is the same.
            </List.Item>
          )}
          {resourceStep}
        </Steps>
      </Tabs>
    </>
  )
}

function Steps({ value, children }: { value: string; children: ReactNode }): ReactNode {
  return (
    <Tabs.Panel value={value}>
      <List type="ordered" listStyleType="decimal" size="sm" spacing={4}>
        {children}
      </List>
    </Tabs.Panel>
  )
}
