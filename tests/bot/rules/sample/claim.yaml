scene:
  - {clause: "5.1", text: Накройте груз.}
documents:
  - {id: waybill, title: Накладная, clause: "5.2", text: С отметкой о весе.}
