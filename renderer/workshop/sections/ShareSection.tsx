import { Alert, Button, Group, Stack } from '@mantine/core'
import { IconDownload } from '@tabler/icons-react'
import { useQuery } from '@tanstack/react-query'
import type { ReactNode } from 'react'
import { api } from '#renderer/api/client.ts'
import { ProblemList } from '#renderer/components/ProblemList.tsx'
import { QueryView } from '#renderer/components/QueryView.tsx'
import { listOf } from '#shared/words.ts'
import { FormCard } from '../fields/layout.tsx'
import { useProject } from '../session/open-project.ts'

export function ShareSection(): ReactNode {
  const { id, game, assets } = useProject()
  const preview = useQuery(api.workshop.preview.queryOptions({ id, game: game.id }))
  const leftOut = useQuery(api.workshop.leftOutOfDatabase.queryOptions({ id }))
  const download = (path: string, label: string): ReactNode => (
    <Button
      component="a"
      href={`/files/workshop/projects/${id}/${path}`}
      download
      variant="light"
      leftSection={<IconDownload size={16} />}
    >
      {label}
    </Button>
  )
  return (
    <Stack gap="sm" maw={720}>
      <FormCard
        title="For a friend"
        help={`Built for Minecraft ${game.id}; choose their version above. The data pack goes into a world’s datapacks folder, and the resource pack into resourcepacks. Both can also be dropped on Packwright.`}
      >
        <ShareWarnings />
        <QueryView query={preview} loading="Building">
          {({ kinds }) => (
            <Group gap="xs">
              {kinds.map((kind) => (
                <span key={kind}>{download(`${game.id}/${kind}`, `Save the ${kind} pack`)}</span>
              ))}
            </Group>
          )}
        </QueryView>
      </FormCard>
      <FormCard
        title="As an item database"
        help="For StewBeet and python_datapack, or to go on working in Packwright on another computer."
      >
        <Group gap="xs">
          {download('database', 'Save the database')}
          {Object.keys(assets).length > 0 && download('assets', 'Save its pictures and sounds')}
        </Group>
        <QueryView query={leftOut}>
          {(problems) => problems.length > 0 && <ProblemList problems={problems} />}
        </QueryView>
      </FormCard>
    </Stack>
  )
}

function ShareWarnings(): ReactNode {
  const { problems, libraries } = useProject()
  return (
    <>
      {problems.some(({ severity }) => severity === 'error') && (
        <Alert color="yellow" p="sm">
          Some of your creations have errors and are left out. They are listed under Problems.
        </Alert>
      )}
      {libraries.length > 0 && (
        <Alert color="blue" p="sm" role="note">
          Your friend also needs {listOf(libraries.map(({ name }) => name))}.
        </Alert>
      )}
    </>
  )
}
