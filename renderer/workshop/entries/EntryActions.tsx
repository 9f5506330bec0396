import { ActionIcon, Checkbox, Text, Tooltip } from '@mantine/core'
import { useDisclosure } from '@mantine/hooks'
import { IconCopy, IconTrash } from '@tabler/icons-react'
import { useState, type ReactNode } from 'react'
import { useNavigate } from 'react-router'
import { notifyDone } from '#renderer/components/notify.tsx'
import { count } from '#shared/words.ts'
import { usagesOf } from '#shared/workshop/references.ts'
import { FormDialog } from '../fields/FormDialog.tsx'
import { entryUrl, inProject, useProject } from '../session/open-project.ts'
import { sessionOf } from '../session/session.ts'
import type { EntryCard } from './cards.ts'
import { duplicated, withoutEntries } from './edits.ts'
import { UsedBy } from './UsedBy.tsx'

export function EntryActions({ card }: { card: EntryCard }): ReactNode {
  const { id, project, assets, edit } = useProject()
  const navigate = useNavigate()
  const [isAsking, question] = useDisclosure()
  const [withRecipes, setWithRecipes] = useState(true)
  const users = usagesOf(project, card).map(({ entry }) => entry)
  const recipes = users.filter(({ section }) => section === 'recipes')
  const recipeCount = new Set(recipes.map((recipe) => recipe.id)).size

  function remove(): void {
    const undo = sessionOf(id).editWithUndo(
      inProject((all) => withoutEntries(all, [card, ...(withRecipes ? recipes : [])])),
    )
    void navigate(`/workshop/${id}/creations`, { replace: true, flushSync: true })
    notifyDone(`Deleted ${card.name}.`, { label: 'Undo', run: undo })
  }
  function duplicate(): void {
    const copy = duplicated({ project, assets }, card)
    edit(() => copy.work)
    void navigate(entryUrl(id, copy.entry))
  }
  return (
    <>
      {card.section !== 'patches' && (
        <Tooltip label="Make a copy">
          <ActionIcon variant="default" size={32} aria-label="Make a copy" onClick={duplicate}>
            <IconCopy size={16} />
          </ActionIcon>
        </Tooltip>
      )}
      <Tooltip label="Delete">
        <ActionIcon
          variant="default"
          size={32}
          aria-label="Delete"
          onClick={users.length > 0 ? question.open : remove}
        >
          <IconTrash size={16} />
        </ActionIcon>
      </Tooltip>
      {isAsking && (
        <FormDialog
          title={`${card.name} is in use`}
          action="Delete it"
          isDestructive
          onSubmit={remove}
          onClose={question.close}
        >
          <UsedBy target={card} />
          {recipeCount > 0 && (
            <Checkbox
              label={`Delete ${count(recipeCount, 'recipe')} with it`}
              checked={withRecipes}
              onChange={(event) => setWithRecipes(event.currentTarget.checked)}
            />
          )}
          <Text size="sm">
            Whatever still names it is left out of your worlds until you choose another item there. You can
            undo this.
          </Text>
        </FormDialog>
      )}
    </>
  )
}
