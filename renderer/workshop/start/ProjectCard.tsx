import { ActionIcon, Anchor, Box, Group, Paper, Stack, Text } from '@mantine/core'
import { IconTrash } from '@tabler/icons-react'
import { useMutation } from '@tanstack/react-query'
import type { ReactNode } from 'react'
import { Link } from 'react-router'
import type { ProjectSummary } from '#backend/workshop/views.ts'
import { api, client, queryClient } from '#renderer/api/client.ts'
import { notifyDone, notifyFailure } from '#renderer/components/notify.tsx'
import { Picture } from '#renderer/components/Picture.tsx'
import { ItemIcon } from '#renderer/items/ItemIcon.tsx'
import { count, listOf } from '#shared/words.ts'

export function ProjectCard({ project }: { project: ProjectSummary }): ReactNode {
  const { id, name, iconUrl, items, recipes, pictureUrls, worlds } = project
  const restore = (): void =>
    void client.workshop.restore.mutate({ id }).then(() => queryClient.invalidateQueries(), notifyFailure)
  const remove = useMutation(
    api.workshop.delete.mutationOptions({
      onSuccess({ worlds: left }) {
        const consequence = left.length > 0 ? ` It leaves ${listOf(left)} at the next export.` : ''
        notifyDone(`Deleted ${name}.${consequence}`, { label: 'Undo', run: restore })
      },
    }),
  )
  return (
    <Paper component="article" aria-label={name} withBorder p="sm" pos="relative">
      <Stack gap="xs">
        <Group wrap="nowrap" gap="sm">
          <Picture src={iconUrl} name={name} size={44} />
          <Box flex={1} miw={0}>
            <Anchor component={Link} to={`/workshop/${id}`} display="block" c="inherit" fw={600} truncate>
              {name}
              {/* Makes the whole card a link. */}
              <Box component="span" pos="absolute" inset={0} style={{ zIndex: 1 }} />
            </Anchor>
            <Text size="sm" c="dimmed">
              {count(items, 'item')}, {count(recipes, 'recipe')}
            </Text>
          </Box>
          <ActionIcon
            variant="subtle"
            color="gray"
            style={{ zIndex: 2 }}
            aria-label={`Delete ${name}`}
            title="Delete"
            onClick={() => remove.mutate({ id })}
          >
            <IconTrash size={18} />
          </ActionIcon>
        </Group>
        <Group gap={6} h={32} wrap="nowrap">
          {pictureUrls.map((url) => (
            <ItemIcon key={url} name="" iconUrl={url} />
          ))}
        </Group>
        <Text size="xs" c="dimmed" truncate>
          {worlds.length > 0 ? `In ${listOf(worlds)}` : 'Not in a world yet'}
        </Text>
      </Stack>
    </Paper>
  )
}
