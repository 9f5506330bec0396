import { IconBooks, IconCompass, IconHammer, IconSettings, IconWorld } from '@tabler/icons-react'
import type { ReactNode } from 'react'
import { NavLink, Outlet } from 'react-router'
import { WindowDropZone } from '#renderer/library/WindowDropZone.tsx'
import iconUrl from '#resources/icons/icon.svg'
import { JobTray } from './JobTray.tsx'
import classes from './Shell.module.css'

const SECTIONS = [
  { to: '/worlds', label: 'Worlds', Icon: IconWorld },
  { to: '/library', label: 'Library', Icon: IconBooks },
  { to: '/discover', label: 'Discover', Icon: IconCompass },
  { to: '/workshop', label: 'Workshop', Icon: IconHammer },
  { to: '/settings', label: 'Settings', Icon: IconSettings },
]

export function Shell(): ReactNode {
  return (
    <div className={classes.shell}>
      <nav className={classes.sidebar} aria-label="Sections">
        <div className={classes.wordmark}>
          <img src={iconUrl} alt="" width={36} height={36} />
          Packwright
        </div>
        {SECTIONS.map(({ to, label, Icon }) => (
          <NavLink key={to} to={to} className={classes.link}>
            <Icon size={19} aria-hidden />
            {label}
          </NavLink>
        ))}
        <JobTray />
      </nav>
      <main className={classes.main}>
        <Outlet />
      </main>
      <WindowDropZone />
    </div>
  )
}
