import { Group, Text } from '@mantine/core'
import { useQuery } from '@tanstack/react-query'
import type { ReactNode } from 'react'
import { useNavigate } from 'react-router'
import { api, client } from '#renderer/api/client.ts'
import { QueryView } from '#renderer/components/QueryView.tsx'
import { ItemIcon } from '#renderer/items/ItemIcon.tsx'
import { FormDialog } from '../fields/FormDialog.tsx'
import { ChoiceField, SwitchField, TextField } from '../fields/inputs.tsx'
import { useDraft } from '../fields/use-draft.ts'
import { entryUrl } from '../session/open-project.ts'
import { sessionOf } from '../session/session.ts'

interface FromLibraryDialogProps {
  readonly purpose: 'copy' | 'patch'
  readonly itemId: string
  readonly projects: readonly { readonly id: string; readonly name: string }[]
  readonly onCancel: () => void
}

const WORDS = {
  copy: {
    title: 'Edit a copy',
    help: 'The copy is an item of your own. It does not run the original pack’s commands, and a crop gets our pictures for its stages.',
  },
  patch: {
    title: 'Change its settings',
    help: 'Your project changes its settings in the worlds that have both. The pack itself stays as it is.',
  },
}

export function FromLibraryDialog({
  purpose,
  itemId,
  projects,
  onCancel,
}: FromLibraryDialogProps): ReactNode {
  const navigate = useNavigate()
  const item = useQuery(api.items.detail.queryOptions({ id: itemId }))
  const choice = useDraft({ projectId: projects[0]?.id ?? '', name: 'My Creations', withRecipes: true })
  const { projectId, name, withRecipes } = choice.value
  async function start(): Promise<void> {
    const id = projectId || (await client.workshop.create.mutate({ name })).id
    choice.at('projectId').set(id)
    const entry = await (purpose === 'copy'
      ? client.workshop.copyItem.mutate({ id, itemId, withRecipes })
      : client.workshop.patchItem.mutate({ id, itemId }))
    await sessionOf(id).sync()
    await navigate(entryUrl(id, entry), { replace: true })
  }
  return (
    <FormDialog
      title={WORDS[purpose].title}
      action="Open in the Workshop"
      isReady={item.isSuccess}
      onSubmit={start}
      leadsOn
      onClose={onCancel}
    >
      <QueryView query={item}>
        {(card) => (
          <Group wrap="nowrap">
            <ItemIcon name={card.name} iconUrl={card.iconUrl} size={48} />
            <Text size="sm">
              <b>{card.name}</b> from {card.packName}. {WORDS[purpose].help}
            </Text>
          </Group>
        )}
      </QueryView>
      <ChoiceField
        field={choice.at('projectId')}
        label="Project"
        choices={{
          ...Object.fromEntries(projects.map((project) => [project.id, project.name])),
          '': 'A new project',
        }}
      />
      {projectId === '' && <TextField field={choice.at('name')} label="Its name" />}
      {purpose === 'copy' && (
        <SwitchField
          field={choice.at('withRecipes')}
          label="Copy its recipes too"
          help="In a world with both, change them, or they clash with the original’s."
        />
      )}
    </FormDialog>
  )
}
