package org.optoboard.engine;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Function;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * One element of a plugin.xml that contributes to the API.
 *
 * @param point the extension point, without the API's name before it
 * @param maker makes the instance
 */
public record Declaration(String point, Extension.Info info, Callable<Object> maker) {
  static final String API = "org.optoboard.api.";

  static Declaration of(
      String point,
      String plugin,
      Function<String, @Nullable String> attribute,
      Callable<Object> maker) {
    String id = Objects.requireNonNullElse(attribute.apply("id"), plugin);
    return new Declaration(
        point,
        new Extension.Info(
            id,
            Objects.requireNonNullElse(attribute.apply("label"), id),
            Objects.requireNonNullElse(attribute.apply("description"), ""),
            plugin,
            Boolean.parseBoolean(attribute.apply("standard"))),
        maker);
  }

  /** Reads a plugin.xml whose classes a loader has. */
  static List<Declaration> read(InputStream pluginXml, String plugin, ClassLoader loader)
      throws IOException {
    List<Declaration> found = new ArrayList<>();
    NodeList extensions = parse(pluginXml).getElementsByTagName("extension");
    for (int i = 0; i < extensions.getLength(); i++) {
      Element extension = (Element) extensions.item(i);
      String point = extension.getAttribute("point");
      for (Node child = extension.getFirstChild(); child != null; child = child.getNextSibling()) {
        if (point.startsWith(API) && child instanceof Element element) {
          Map<String, String> attributes = attributes(element);
          String type = attributes.getOrDefault("class", "");
          found.add(
              of(
                  point.substring(API.length()),
                  plugin,
                  attributes::get,
                  () -> Class.forName(type, true, loader).getConstructor().newInstance()));
        }
      }
    }
    return found;
  }

  private static Map<String, String> attributes(Element element) {
    Map<String, String> attributes = new HashMap<>();
    for (int i = 0; i < element.getAttributes().getLength(); i++) {
      Node attribute = element.getAttributes().item(i);
      attributes.put(attribute.getNodeName(), attribute.getNodeValue());
    }
    return attributes;
  }

  private static Element parse(InputStream pluginXml) throws IOException {
    try {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      DocumentBuilder builder = factory.newDocumentBuilder();
      builder.setErrorHandler(new DefaultHandler());
      return builder.parse(pluginXml).getDocumentElement();
    } catch (SAXParseException e) {
      throw new IOException("plugin.xml:" + e.getLineNumber() + ": " + e.getMessage(), e);
    } catch (SAXException | ParserConfigurationException e) {
      throw new IOException("plugin.xml: " + e.getMessage(), e);
    }
  }
}
