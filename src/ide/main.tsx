import {createRoot} from 'react-dom/client'
import '../screen/theme.css'
import {App} from './App'
import {keepOffline} from './workbench/offline'
import {followPage} from './workbench/page-events'
import {Workbench} from './workbench/workbench'

void Workbench.start().then((workbench) => {
  followPage(workbench)
  createRoot(document.getElementById('root')!).render(<App workbench={workbench} />)
  return keepOffline(workbench)
})
