import { contextBridge, ipcRenderer } from 'electron'
import type { Bridge } from './ipc/api'

const bridge: Bridge = {
  call: (name, input) => ipcRenderer.invoke('call', name, input),
  listen: (listener) => {
    ipcRenderer.on('event', (_event, name: string, payload: unknown) => listener(name, payload))
  },
}

contextBridge.exposeInMainWorld('tripleMatch', bridge)
