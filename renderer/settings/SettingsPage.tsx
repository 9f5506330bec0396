import {
  Badge,
  Button,
  Group,
  Paper,
  SegmentedControl,
  Stack,
  Text,
  Title,
  useMantineColorScheme,
} from '@mantine/core'
import { useMutation, useQuery } from '@tanstack/react-query'
import type { ReactNode } from 'react'
import { api, client } from '#renderer/api/client.ts'
import { notifyDone } from '#renderer/components/notify.tsx'
import { Page } from '#renderer/components/Page.tsx'
import { QueryView } from '#renderer/components/QueryView.tsx'
import { ShowInFolder } from '#renderer/components/ShowInFolder.tsx'
import { AddFolderButton } from '#renderer/worlds/AddFolderButton.tsx'
import { ChooseJarButton } from './ChooseJarButton.tsx'

export function SettingsPage(): ReactNode {
  return (
    <Page title="Settings">
      <Stack maw={820}>
        <Appearance />
        <Folders />
        <GameFiles />
        <About />
      </Stack>
    </Page>
  )
}

function Section({
  title,
  help,
  action,
  children,
}: Record<'title' | 'help' | 'action', ReactNode> & { children?: ReactNode }): ReactNode {
  return (
    <Paper component="section" withBorder p="md">
      <Stack gap="xs">
        <Group justify="space-between" wrap="nowrap" align="flex-start">
          <div>
            <Title order={2}>{title}</Title>
            <Text size="sm" c="dimmed">
              {help}
            </Text>
          </div>
          <Group flex="none">{action}</Group>
        </Group>
        {children}
      </Stack>
    </Paper>
  )
}

function PathRow({ path, children }: { path: string; children: ReactNode }): ReactNode {
  return (
    <Group wrap="nowrap" gap="xs">
      <Text size="sm" flex={1} style={{ overflowWrap: 'anywhere' }}>
        {path}
      </Text>
      {children}
    </Group>
  )
}

function ForgetButton({ path, onClick }: { path: string; onClick: () => void }): ReactNode {
  return (
    <Button size="compact-sm" variant="subtle" aria-label={`Forget ${path}`} onClick={onClick}>
      Forget
    </Button>
  )
}

const COLOUR_SCHEMES = [
  { value: 'auto', label: 'Automatic' },
  { value: 'light', label: 'Light' },
  { value: 'dark', label: 'Dark' },
] as const

function Appearance(): ReactNode {
  const { colorScheme, setColorScheme } = useMantineColorScheme()
  const control = (
    <SegmentedControl
      aria-label="Appearance"
      data={[...COLOUR_SCHEMES]}
      value={colorScheme}
      onChange={setColorScheme}
    />
  )
  return <Section title="Appearance" help="Automatic follows your computer." action={control} />
}

function Folders(): ReactNode {
  const folders = useQuery(api.worlds.addedFolders.queryOptions())
  const forget = useMutation(api.worlds.forgetFolder.mutationOptions())
  const help =
    'Packwright finds the usual launchers’ worlds by itself. Add a folder for a server, or for worlds kept elsewhere.'
  return (
    <Section title="World folders" help={help} action={<AddFolderButton />}>
      <QueryView query={folders}>
        {(paths) =>
          paths.map((path) => (
            <PathRow key={path} path={path}>
              <ForgetButton path={path} onClick={() => forget.mutate({ path })} />
            </PathRow>
          ))
        }
      </QueryView>
    </Section>
  )
}

function GameFiles(): ReactNode {
  const jars = useQuery(api.settings.jars.queryOptions())
  const forget = useMutation(api.settings.forgetJar.mutationOptions())
  const help =
    'Packwright reads your own copy of Minecraft to tell what each pack changes, and so to keep several packs’ changes.'
  return (
    <Section title="Game files" help={help} action={<ChooseJarButton />}>
      <QueryView query={jars}>
        {({ installed, added }) => (
          <>
            <Group gap={6}>
              <Text size="sm">{installed.length > 0 ? 'Found:' : 'None found yet.'}</Text>
              {installed.map((version) => (
                <Badge key={version}>{version}</Badge>
              ))}
            </Group>
            {added.map(({ path, version }) => (
              <PathRow key={path} path={path}>
                <Badge color={version ? 'gray' : 'red'}>{version ?? 'No longer there'}</Badge>
                <ForgetButton path={path} onClick={() => forget.mutate({ path })} />
              </PathRow>
            ))}
          </>
        )}
      </QueryView>
    </Section>
  )
}

function About(): ReactNode {
  const about = useQuery(api.settings.about.queryOptions())
  const copy = useMutation({
    mutationFn: async () => navigator.clipboard.writeText(await client.settings.diagnostics.query()),
    onSuccess: () => notifyDone('Copied. Paste it into your report.'),
  })
  const action = (
    <Button variant="default" loading={copy.isPending} onClick={() => copy.mutate()}>
      Copy diagnostics
    </Button>
  )
  return (
    <QueryView query={about}>
      {({ version, home }) => (
        <Section
          title={`Packwright ${version}`}
          help="Your packs, Workshop projects, backups and the log are kept here:"
          action={action}
        >
          <PathRow path={home}>
            <ShowInFolder path={home} name="the library" />
          </PathRow>
          <Text size="xs" c="dimmed">
            Not an official Minecraft product. Not approved by or associated with Mojang or Microsoft.
          </Text>
        </Section>
      )}
    </QueryView>
  )
}
