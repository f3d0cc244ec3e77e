<#import "memory-graph/canvas.ftlh" as canvas>
<#include "memory-graph/" + (model.view == "links")?then("links", "session") + ".ftlh">
