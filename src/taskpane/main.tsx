import { createRoot } from 'react-dom/client';
import { App } from './App';
import { connect } from './excel/host';

const root = createRoot(document.getElementById('root') as HTMLElement);

connect((host) => root.render(<App key={String(host.inExcel)} host={host} />));
