package io.agentdashboard.servlet.internal.render;

import freemarker.core.Environment;
import freemarker.template.TemplateDirectiveBody;
import freemarker.template.TemplateDirectiveModel;
import freemarker.template.TemplateException;
import freemarker.template.TemplateModel;
import freemarker.template.TemplateModelException;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** {@code <@live name="...">}: marks a {@link Fragment}, and collects those of one rendering. Single-use. */
final class FragmentDirective implements TemplateDirectiveModel {

    private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9-]*");

    /** The stream's own events. */
    private final Set<String> taken = new HashSet<>(Set.of("open", "error", "message", "heartbeat"));

    private List<Fragment> siblings = new ArrayList<>();

    List<Fragment> fragments() {
        return List.copyOf(siblings);
    }

    @Override
    @SuppressWarnings("rawtypes") // Freemarker's signature
    public void execute(
            Environment environment, Map parameters, TemplateModel[] loop, @Nullable TemplateDirectiveBody body)
            throws TemplateException, IOException {
        String name = String.valueOf(parameters.get("name"));
        if (!NAME.matcher(name).matches() || !taken.add(name)) {
            throw new TemplateModelException("A live fragment needs a lower-case name of its own, not '" + name + "'");
        }
        List<Fragment> outer = siblings;
        siblings = new ArrayList<>();
        StringWriter content = new StringWriter();
        if (body != null) {
            body.render(content);
        }
        String html = content.toString();
        outer.add(new Fragment(name, html, outline(html, siblings), List.copyOf(siblings)));
        siblings = outer;
        environment.getOut().append(startTag(name)).append(html).append("</div>");
    }

    private static String outline(String html, List<Fragment> inner) {
        StringBuilder outline = new StringBuilder();
        int from = 0;
        for (Fragment fragment : inner) {
            String tag = startTag(fragment.name());
            int start = html.indexOf(tag, from) + tag.length();
            outline.append(html, from, start);
            from = start + fragment.html().length();
        }
        return inner.isEmpty()
                ? html
                : outline.append(html, from, html.length()).toString();
    }

    private static String startTag(String name) {
        return "<div id=\"live-" + name + "\" data-live=\"" + name + "\">";
    }
}
