/** A plug-in that shows a Java application's own jobs as runs, with a page of its own. */
@NullMarked
package com.example.jobs;

import org.jspecify.annotations.NullMarked;
