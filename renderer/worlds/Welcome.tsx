import { Button, Group, Paper, SimpleGrid, Text, ThemeIcon, Title } from '@mantine/core'
import { IconSparkles } from '@tabler/icons-react'
import { useMutation } from '@tanstack/react-query'
import type { ReactNode } from 'react'
import { useNavigate } from 'react-router'
import { api } from '#renderer/api/client.ts'

const STEPS = [
  { title: 'Drop packs on this window', text: 'Zips or folders, as downloaded.' },
  { title: 'Pick a world', text: 'Your saves are found for you.' },
  { title: 'Export', text: 'One click, and you can undo it.' },
]

export function Welcome(): ReactNode {
  const navigate = useNavigate()
  const practise = useMutation(
    api.worlds.practise.mutationOptions({ onSuccess: ({ worldId }) => void navigate(`/worlds/${worldId}`) }),
  )
  return (
    <Paper component="section" withBorder p="md">
      <Group justify="space-between" wrap="nowrap" align="flex-start">
        <div>
          <Title order={2}>All your packs in one world, working together</Title>
          <Text size="sm" c="dimmed">
            New here? See it work on a practice world first.
          </Text>
        </div>
        <Button
          flex="none"
          leftSection={<IconSparkles size={18} />}
          loading={practise.isPending}
          onClick={() => practise.mutate()}
        >
          Try it with sample packs
        </Button>
      </Group>
      <SimpleGrid cols={3} mt="md">
        {STEPS.map(({ title, text }, index) => (
          <Group key={title} wrap="nowrap" gap="xs">
            <ThemeIcon variant="light" size="lg" fw={600}>
              {index + 1}
            </ThemeIcon>
            <div>
              <Text size="sm" fw={600}>
                {title}
              </Text>
              <Text size="xs" c="dimmed">
                {text}
              </Text>
            </div>
          </Group>
        ))}
      </SimpleGrid>
    </Paper>
  )
}
