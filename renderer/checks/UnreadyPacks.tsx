import { Button, Group, Loader } from '@mantine/core'
import type { ReactNode } from 'react'
import { Link } from 'react-router'
import { isReady, standingOf } from '#shared/check/standing.ts'
import { count } from '#shared/words.ts'
import { checkTabPath, useReport } from './use-checks.ts'
import { Notice } from './VersionNotice.tsx'

/** A faulty pack is exported all the same, so the result of an export must not pass for a clean bill of health. */
export function UnreadyPacks({ worldId, onLeave }: { worldId: string; onLeave: () => void }): ReactNode {
  const { data: report, isPending } = useReport(worldId)
  if (isPending) {
    return (
      <Group role="status" gap="xs" fz="sm" c="dimmed">
        <Loader size="xs" />
        Checking that the packs work in this version…
      </Group>
    )
  }
  const unready = report?.packs.filter((pack) => !isReady(pack)) ?? []
  const [first] = unready
  if (!report || !first) return null

  const subject = unready.length === 1 ? first.name : count(unready.length, 'pack')
  const repairable = unready.filter((pack) => standingOf(pack) === 'repairable').length
  const action = (
    <Button component={Link} to={checkTabPath(worldId)} size="xs" variant="default" onClick={onLeave}>
      Open Check
    </Button>
  )
  return (
    <Notice urgent title={`${subject} will not fully work in Minecraft ${report.game}`} action={action}>
      {repairable > 0
        ? `Packwright can repair ${unready.length === 1 ? 'it' : `${repairable} of them`}. Then export again.`
        : 'Check says what is wrong or missing.'}
    </Notice>
  )
}
