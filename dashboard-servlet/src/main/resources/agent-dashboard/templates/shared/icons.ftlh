<#-- Outlines on a 16 by 16 grid. A page's menu icon has the name of its template. -->
<#assign ring = "M8 1.75a6.25 6.25 0 1 0 0 12.5a6.25 6.25 0 0 0 0-12.5">
<#assign paths = {
  "good": ring + "M5.4 8.2l1.8 1.8l3.4-3.8",
  "bad": ring + "M5.9 5.9l4.2 4.2M10.1 5.9l-4.2 4.2",
  "warn": "M8 2.2l6.3 11.1H1.7zM8 6.6v3M8 11.4v.1",
  "busy": ring + "M6.7 5.6v4.8l3.8-2.4z",
  "neutral": ring + "M5.6 8h4.8",
  "info": "M8 6.6a1.4 1.4 0 1 0 0 2.8a1.4 1.4 0 0 0 0-2.8",
  "waiting": ring + "M8 4.8V8l2.1 1.4",
  "unknown": ring + "M6.3 6.4a1.7 1.7 0 1 1 2.4 1.6c-.5.2-.7.6-.7 1M8 11.2v.1",
  "lock": "M3.5 7.2h9v6.3h-9zM5.5 7.2V5a2.5 2.5 0 0 1 5 0v2.2",
  "copy": "M5.5 5.5h8v8h-8zM10.5 5.5v-3h-8v8h3",
  "chevron": "M4.5 6.5L8 10l3.5-3.5",
  "close": "M4 4l8 8M12 4l-8 8",
  "contrast": ring + "M8 1.75v12.5M8 5h5.3M8 8h6.2M8 11h5.3",
  "plus": "M8 3.5v9M3.5 8h9",
  "minus": "M3.5 8h9",
  "fit": "M2.5 6V2.5H6M10 2.5h3.5V6M13.5 10v3.5H10M6 13.5H2.5V10",
  "file": "M4 1.8h5l3.3 3.4v9H4zM9 1.8v3.4h3.3",
  "sandbox": "M8 1.8l5.5 3v6.4l-5.5 3l-5.5-3V4.8zM2.5 4.8L8 7.8l5.5-3M8 7.8v6.4",
  "leave": "M6.5 2.5h-4v11h4M10.5 5l3 3l-3 3M13.5 8h-7",
  "home": "M2.5 7.2L8 2.3l5.5 4.9v6.3H9.7V9.7H6.3v3.8H2.5z",
  "sessions": "M5.5 4h8M5.5 8h8M5.5 12h8M2.5 4h.1M2.5 8h.1M2.5 12h.1",
  "overview": "M2.5 2.5h4.3v6H2.5zM9.2 2.5h4.3v3H9.2zM2.5 10.8h4.3v2.7H2.5zM9.2 7.8h4.3v5.7H9.2z",
  "dag": "M1.8 6.2h3.6v3.6H1.8zM10.6 2h3.6v3.6h-3.6zM10.6 10.4h3.6V14h-3.6zM5.4 8H8M10.6 3.8H8v8.4h2.6",
  "energy": "M2 2v12h12M4.5 4l2.7 5l2.3-1.7l3.8 4"
}>
