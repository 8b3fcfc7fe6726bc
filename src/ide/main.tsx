import {createRoot} from 'react-dom/client'
import '../screen/theme.css'
import {App} from './App'
import {keepOffline} from './workbench/offline'
import {followPage} from './workbench/page-events'
import {Workbench} from './workbench/workbench'

const root = createRoot(document.getElementById('root')!)

void Workbench.start().then(
  (workbench) => {
    followPage(workbench)
    root.render(<App workbench={workbench} />)
    return keepOffline(workbench)
  },
  (error: Error) =>
    root.render(
      <p className="notice-bar" role="alert">
        Verse cannot start: {error.message}
      </p>,
    ),
)
