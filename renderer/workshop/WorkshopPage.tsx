import { Button, Group, SimpleGrid, Stack, Text, Title } from '@mantine/core'
import { IconFileImport, IconPlus } from '@tabler/icons-react'
import { useMutation, useQuery } from '@tanstack/react-query'
import { useState, type ReactNode } from 'react'
import { useNavigate, useSearchParams } from 'react-router'
import { api, client } from '#renderer/api/client.ts'
import { Page } from '#renderer/components/Page.tsx'
import { QueryView } from '#renderer/components/QueryView.tsx'
import { FormDialog } from './fields/FormDialog.tsx'
import { More } from './fields/layout.tsx'
import { useDraft } from './fields/use-draft.ts'
import { NameInput } from './fields/NameInput.tsx'
import { TemplateIcon } from './pictures/icons.tsx'
import { useFileDrop } from './pictures/use-file-drop.ts'
import { FromLibraryDialog } from './start/FromLibraryDialog.tsx'
import { ImportDialog } from './start/ImportDialog.tsx'
import { ProjectCard } from './start/ProjectCard.tsx'

export function WorkshopPage(): ReactNode {
  const list = useQuery(api.workshop.list.queryOptions())
  const [search, setSearch] = useSearchParams()
  const [isNaming, setIsNaming] = useState(false)
  const [importing, setImporting] = useState<File[]>()
  const drop = useFileDrop(setImporting, /json/)
  const purpose = (['copy', 'patch'] as const).find((name) => search.has(name))
  const actions = (
    <>
      <Button variant="default" leftSection={<IconFileImport size={18} />} onClick={() => setImporting([])}>
        Import an item database
      </Button>
      <Button leftSection={<IconPlus size={18} />} onClick={() => setIsNaming(true)}>
        New project
      </Button>
    </>
  )
  return (
    <Page title="Workshop" subtitle="Make your own items, blocks, crops and weapons" actions={actions}>
      <QueryView query={list}>
        {({ projects, deleted }) => (
          <Stack mih="100%" {...drop}>
            {projects.length === 0 && <Welcome onStart={() => setIsNaming(true)} />}
            <SimpleGrid cols={{ base: 2, lg: 3 }} spacing="sm">
              {projects.map((project) => (
                <ProjectCard key={project.id} project={project} />
              ))}
            </SimpleGrid>
            {deleted.length > 0 && <Deleted projects={deleted} />}
            {purpose && (
              <FromLibraryDialog
                purpose={purpose}
                itemId={search.get(purpose) ?? ''}
                projects={projects}
                onCancel={() => setSearch({}, { replace: true })}
              />
            )}
          </Stack>
        )}
      </QueryView>
      {isNaming && <NewProjectDialog onClose={() => setIsNaming(false)} />}
      {importing && <ImportDialog dropped={importing} onClose={() => setImporting(undefined)} />}
    </Page>
  )
}

const PARADE = [
  ['ore', '#e0314b'],
  ['gem', '#e0314b'],
  ['sword', '#3a7df0'],
  ['crop_3', '#f08a24'],
  ['helmet', '#9b4fe0'],
  ['disc', '#58c04a'],
] as const

function Welcome({ onStart }: { onStart: () => void }): ReactNode {
  return (
    <Stack align="center" ta="center" gap="sm" py={48} maw={520} mx="auto">
      <Group gap="sm">
        {PARADE.map(([template, color]) => (
          <TemplateIcon key={template} template={template} color={color} size={64} />
        ))}
      </Group>
      <Title order={2}>Make something of your own</Title>
      <Text c="dimmed">
        A ruby ore, a sword, a crop, a disc with your own song. Pick a name and a colour, and Packwright makes
        the pack. You need no mods, no code and no paint program.
      </Text>
      <Button size="md" onClick={onStart}>
        Start my first project
      </Button>
    </Stack>
  )
}

function NewProjectDialog({ onClose }: { onClose: () => void }): ReactNode {
  const navigate = useNavigate()
  const name = useDraft('')
  const example = 'My Creations'
  async function create(): Promise<void> {
    const { id } = await client.workshop.create.mutate({ name: name.value.trim() || example })
    await navigate(`/workshop/${id}`)
  }
  return (
    <FormDialog title="New project" action="Start" onSubmit={create} onClose={onClose}>
      <NameInput field={name} example={example} />
      <Text size="sm" c="dimmed">
        A project holds as many things as you like, and joins a world like any other pack.
      </Text>
    </FormDialog>
  )
}

function Deleted({ projects }: { projects: readonly { id: string; name: string }[] }): ReactNode {
  const restore = useMutation(api.workshop.restore.mutationOptions())
  return (
    <More label="Deleted projects (kept for 30 days)">
      {projects.map(({ id, name }) => (
        <Group key={id} gap="sm">
          <Text size="sm">{name}</Text>
          <Button
            size="compact-sm"
            variant="default"
            aria-label={`Bring back ${name}`}
            onClick={() => restore.mutate({ id })}
          >
            Bring back
          </Button>
        </Group>
      ))}
    </More>
  )
}
