import { UsbDongles } from '@veille406/testing';
import { spawnSync } from 'node:child_process';
const usb=new UsbDongles(); const d=usb.plugIn();
for (const f of [405995000,98200000]) { const out=[];
for (const p of [-37,-21,-12,-5,-2,-1,0,1,2,3,7,15,28,44,60]) { spawnSync('rtl_sdr',['-f',`${f}`,'-s','240000','-p',`${p}`,'-n','4096','-b','16384','-S','/dev/null'],{env:{...process.env,...usb.env},timeout:5000});
 out.push(Math.round(d.tuning().centreHz*(1+p*1e-6)-f)); }
console.log(f,out.join(' '));}
usb.dispose();
