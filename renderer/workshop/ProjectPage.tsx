import { Badge, Box, Button, NativeSelect } from '@mantine/core'
import { useLocalStorage, useWindowEvent } from '@mantine/hooks'
import { memo, useEffect, useMemo, useSyncExternalStore, type ReactNode } from 'react'
import { Link, Navigate, Route, Routes, useParams } from 'react-router'
import { FailureAlert } from '#renderer/components/FailureAlert.tsx'
import { Page } from '#renderer/components/Page.tsx'
import { Picture } from '#renderer/components/Picture.tsx'
import { Loading } from '#renderer/components/QueryView.tsx'
import { RouteTabs } from '#renderer/components/RouteTabs.tsx'
import { AddToWorld } from '#renderer/library/AddToWorld.tsx'
import { findRelease, isAtLeast, LATEST_RELEASE, RELEASES } from '#shared/game/versions.ts'
import { ICON_PATH } from '#shared/workshop/assets.ts'
import { OLDEST_GAME } from '#shared/workshop/build/build-project.ts'
import type { Work } from '#shared/workshop/saving/parts.ts'
import { SectionBody } from './SectionBody.tsx'
import { PROJECT_SECTIONS } from './sections/sections.ts'
import { OpenProjectContext, type OpenProject } from './session/open-project.ts'
import { sessionOf, type Session, type SessionState } from './session/session.ts'
import { assetUrl } from './session/upload.ts'
import { useProblems } from './session/use-problems.ts'
import { UndoButtons } from './UndoButtons.tsx'

const VERSIONS = RELEASES.filter((game) => isAtLeast(game, OLDEST_GAME))
  .map(({ id }) => ({ value: id, label: `Minecraft ${id}` }))
  .toReversed()

export function ProjectPage(): ReactNode {
  const { projectId = '' } = useParams()
  const session = sessionOf(projectId)
  const state = useSyncExternalStore(session.subscribe, session.getState)
  useEffect(() => void session.sync(), [session])
  useWindowEvent('focus', () => void session.sync())

  if (state.work) return <LoadedProject key={projectId} session={session} state={state} work={state.work} />
  const back = (
    <Button component={Link} to="/workshop" variant="default">
      All projects
    </Button>
  )
  return (
    <Page title="Workshop" actions={back}>
      {state.error ? <FailureAlert error={state.error} onRetry={() => void session.sync()} /> : <Loading />}
    </Page>
  )
}

function LoadedProject({
  session,
  state,
  work,
}: {
  session: Session
  state: SessionState
  work: Work
}): ReactNode {
  const { id } = session
  const [version, setVersion] = useLocalStorage({
    key: `packwright.workshop.preview.1.${id}`,
    defaultValue: LATEST_RELEASE.id,
    getInitialValueInEffect: false,
  })
  const game = findRelease(version) ?? LATEST_RELEASE
  const found = useProblems(work.project, { id, revision: state.revision ?? '', game: game.id })
  const open = useMemo<OpenProject>(
    () => ({ id, game, ...work, ...found, edit: (change, topic) => session.edit(change, topic) }),
    [id, game, work, found, session],
  )
  const name = work.project.name.trim() || 'Unnamed project'
  const tabs = PROJECT_SECTIONS.map(({ path, label }) => ({
    to: `/workshop/${id}/${path}`,
    label,
    badge: path === 'problems' && <ProblemCount problems={open.problems} />,
  }))
  return (
    <OpenProjectContext value={open}>
      <Page
        title={name}
        subtitle={savingWords(state)}
        picture={<Picture src={assetUrl(work.assets, ICON_PATH)} name={name} />}
        tabs={<RouteTabs label="Parts of this project" tabs={tabs} />}
        actions={
          <>
            <UndoButtons session={session} state={state} />
            <NativeSelect
              aria-label="Preview for"
              title="The version that problems are shown for. Each world gets a build for its own version."
              data={VERSIONS}
              value={game.id}
              onChange={(event) => setVersion(event.currentTarget.value)}
            />
            <AddToWorld pack={{ id, name }} type="workshop" />
          </>
        }
      >
        {state.error !== undefined && (
          <Box mb="sm">
            <FailureAlert error={state.error} onRetry={() => void session.sync()} />
          </Box>
        )}
        <Sections id={id} />
      </Page>
    </OpenProjectContext>
  )
}

/** Memoised, so that "Saving…" coming and going does not draw the form again. */
const Sections = memo(function Sections({ id }: { id: string }): ReactNode {
  return (
    <SectionBody>
      <Routes>
        {PROJECT_SECTIONS.map(({ path, Component }) => (
          <Route key={path} path={`${path}/*`} element={<Component />} />
        ))}
        <Route path="*" element={<Navigate to={`/workshop/${id}/${PROJECT_SECTIONS[0]?.path}`} replace />} />
      </Routes>
    </SectionBody>
  )
})

function savingWords({ isSaved, error }: SessionState): string {
  if (isSaved) return 'All changes saved'
  return error ? 'Not saved yet. Your changes are kept here until they can be.' : 'Saving…'
}

function ProblemCount({ problems }: Pick<OpenProject, 'problems'>): ReactNode {
  const serious = problems.filter(({ severity }) => severity !== 'note')
  const color = serious.some(({ severity }) => severity === 'error') ? 'red' : 'yellow'
  return serious.length > 0 && <Badge color={color}>{serious.length}</Badge>
}
