import type { ReactNode } from 'react'
import { NavLink } from 'react-router'
import classes from './Page.module.css'

export interface RouteTab {
  /** Relative to the page's route; empty for its first tab. */
  readonly to: string
  readonly label: string
  readonly badge?: ReactNode
}

export function RouteTabs({ label, tabs }: { label: string; tabs: readonly RouteTab[] }): ReactNode {
  return (
    <nav className={classes.tabs} aria-label={label}>
      {tabs.map((tab) => (
        <NavLink key={tab.to} to={tab.to || '.'} end={tab.to === ''} className={classes.tab}>
          {tab.label}
          {tab.badge}
        </NavLink>
      ))}
    </nav>
  )
}
